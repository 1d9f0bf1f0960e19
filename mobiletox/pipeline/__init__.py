"""What all commands share: a job's life, its fuels, and streaming an inventory."""
