cannot_open: "cannot open “{name}”: {reason}"
encoding: the file is not in UTF-8, UTF-16 or Windows-1251, or it is damaged; save it as UTF-8
folder: “{name}” is not an ordinary file; give the path of a file
missing: there is no file “{name}”; check its name and folder
not_relative: “{name}” is on another drive or system; put the file beside the description and give its path from there
not_text: there is a control character {code} here, so this is not plain text; remove it, or save the file as UTF-8 text
picture_broken: “{name}” is not a valid PNG, JPEG or SVG picture, and is left out
picture_links: the picture “{name}” refers to other files or holds a script, and is left out; save it as plain SVG or PNG
picture_missing: there is no picture “{name}”; the document is made without it
picture_outside: the picture “{name}” is outside the description’s folder; move it into that folder or one below it
table_as_description: "“{name}” is a table, not a description; name it in a YAML description as `subsystems: {name}` (`reportgen init` writes one)"
