"""Build and validate mobiletox.db; the same as `mobiletox build`."""

import sys

from mobiletox.cli.main import main

if __name__ == "__main__":
    sys.exit(main(["build", *sys.argv[1:]]))
