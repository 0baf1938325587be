"""What a course uses: lessons, the Guide, worked sums, worksheets and the textbook table."""
