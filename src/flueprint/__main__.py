"""`python -m flueprint`."""

from flueprint.cli.main import main

main()
