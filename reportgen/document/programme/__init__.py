"""The maintenance programme in the documents."""
