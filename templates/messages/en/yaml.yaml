backslash: in double quotes a backslash starts an escape; use single quotes
bad_merge: "`<<` takes the alias of a mapping, as in `<<: *common`"
colon_in_text: "“: ” within a text starts a new key; put the whole text in quotes"
indentation: this line does not fit under those above it; line up the keys of one level, with a colon after each
needs_quotes: the sign {sign} has a meaning in YAML at the start of a value; put the whole text in quotes (in single quotes if it holds double ones)
no_colon: "a key with a colon is expected on this line, as in `key: value`"
open_bracket: the bracket opened here is not closed by line {line}; close it, and put a text with brackets, commas or colons in quotes
open_quote: the quote opened here is not closed
second_document: a second description starts here, after `---`; give each its own file
space_after_colon: put a space after the colon
syntax: "this is not valid YAML: {reason}"
tab: YAML does not allow a tab here; use spaces
tag: “{tag}” is a YAML tag, which a description does not use; put a text that starts with “!” in quotes
unknown_alias: no anchor “&{name}” is defined above this alias; put a text that starts with an asterisk in quotes
unused_anchor: “&{name}” is read as an anchor and is not a part of the text; if it should be, put the whole text in quotes
