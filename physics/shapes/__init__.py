"""What an orbital looks like in two and three dimensions."""
