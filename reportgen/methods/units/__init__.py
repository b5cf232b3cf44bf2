"""One unit of each part on the calendar of real visits: how often it fails, is replaced and calls someone out."""
