"""Tables as people keep them. One pipeline reads them all, and each kind has a `TableSchema`.

bytes → cells            pipeline, delimited, workbooks, grid
cells → header and body  header_rows, body, totals
columns                  the schema and the vocabulary, then the user's options: source, selection
rows → the kind's own    items, matrix, service_log, and the package `records`
"""
