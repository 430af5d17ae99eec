"""`python -m assistant` is the `lemac` command."""

from assistant.cli.main import main

raise SystemExit(main())
