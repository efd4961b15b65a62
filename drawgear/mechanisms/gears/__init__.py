"""What several kinds of gear share above the involute engine. It is no kind itself."""
