"""Results in; paragraphs, tables, formula steps and plots out, in no language yet."""
