"""The stock of each part that meets its random demand within the lead time."""
