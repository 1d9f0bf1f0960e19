"""One module or folder a command. Each opens its inputs, names a view of sql/, and delivers."""
