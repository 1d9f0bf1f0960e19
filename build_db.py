"""Build and validate mobiletox.db; the same as `mobiletox build`."""

import sys

from mobiletox.cli.main import run_process

if __name__ == "__main__":
    run_process(["build", *sys.argv[1:]])
