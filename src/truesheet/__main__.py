"""python -m truesheet"""

from truesheet.cli import main

if __name__ == "__main__":
    main()
