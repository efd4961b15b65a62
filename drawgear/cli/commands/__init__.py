"""One file for each command.

A new command is a function here, a line in `application.COMMANDS`, and a table `[help.<command>]`
in each language's messages. It imports what it needs when it runs, so that `--help` is instant.
"""
