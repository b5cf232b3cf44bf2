choose_from: choose from {known}
comma_in_braces: "“{text}” has no key: between braces a comma ends the value; put a text that holds a comma in quotes"
comma_in_brackets: "between square brackets a comma starts a new item, so the sentence is cut after “{text}”; put it in quotes"
comma_in_list: the comma in “{before},{after}” may separate two numbers or be a decimal comma; write “{before}, {after}” or “{before}.{after}”
comment: "“ #” starts a comment, so “{comment}” is not a part of the text; if it should be, put the whole text in quotes"
did_you_mean: did you mean “{meant}”?
look_alike: it looks like “{meant}”, but Cyrillic and Latin letters are mixed up; type it again
empty: the value is empty; fill it in
empty_list: the list is empty; give at least one item
key_twice: this key appears twice, first at {first}; keep one
keys_for_value: "one value is expected here, not keys; put a text that holds “: ” or starts with a brace in quotes"
list_for_value: one value is expected here, not a list; put a text that starts with “[” or “- ” in quotes
newer_format: the description is of format {found}, and this version reads format {known}; update reportgen
no_english: there is no English text, so the Ukrainian is printed; add `en`
no_ukrainian: there is no Ukrainian text, so the English is printed; add `uk`
not_description: "this is not a description: it should hold keys such as `equipment:`; `reportgen init` writes one to start from"
not_mapping: keys with values are expected here, such as {keys}
required: "this is required; add `{key}: {example}`"
unknown_key: unknown key “{key}”; {advice}
