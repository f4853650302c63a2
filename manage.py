#!/usr/bin/env python
"""Django's command line for this project, the same as `springsite`."""

from springsite.cli import main

if __name__ == "__main__":
    main()
