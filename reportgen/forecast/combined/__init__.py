"""The key `combined` of results.json, which is kept for programs written against earlier releases."""
