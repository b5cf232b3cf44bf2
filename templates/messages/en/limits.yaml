errors: reading stopped at the limit of {limit} errors; correct these first
warnings: only the first {limit} warnings are given
file_size: “{name}” is over the limit of {limit} MB for such a file
items: the list has {count} {count:item|items}, which is over the limit of {limit}
nesting: the nesting is over the limit of {limit} levels
pixels: the picture “{name}” is over the limit of {limit} pixels; make it smaller
text_length: the text is over the limit of {limit} characters; shorten it
total_size: the files that the description names are together over the limit of {limit} MB
values: with its aliases written out, the description is over the limit of {values} {values:value|values} or {characters} {characters:character|characters}
rows: the table is over the limit of {limit} rows
columns: the table is over the limit of {limit} columns
cells: the table is over the limit of {limit} filled cells
sheets: the workbook is over the limit of {limit} sheets
unpacked: unpacked, the workbook is over the limit of {limit} MB; copy the table into a new workbook
tags: the workbook is over the limit of {limit} XML tags; copy the table into a new workbook
records: the description’s failure records are together over the limit of {limit} rows; combine identical rows with a `count` column
