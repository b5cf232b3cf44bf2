title: How the source tables were read
lead: "{rows} {rows:row|rows} of data {rows:was|were} read from {names}. Table {table} shows what each column was taken for."
caption: Columns of {names}
column: Column
header: Header
read_as: Read as
filter: only the rows with {values} are taken
both: "{first}; {second}"
ignored: left out on request
not_read: not read
