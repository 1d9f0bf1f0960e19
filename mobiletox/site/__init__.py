"""The pages that mobiletox adds to Datasette."""
