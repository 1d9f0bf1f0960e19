import sys

from mobiletox.cli.main import main

sys.exit(main())
