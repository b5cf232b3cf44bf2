"""What a fleet's log says of each part: its failures and hours, its ages, and its paths of wear."""
