not_path: "write the path of a description, or a list of them: `extends: [base.yaml, dryer.yaml]`."
extends_twice: "`extends` is given twice. Put the files in one list."
circle: "the files extend one another in a circle: {files}."
too_deep: "the chain of files is more than {limit} deep: {files}."
too_many: a description may extend at most {limit} files.
nothing_extended: "`{key}` removes what an earlier file gave, and this description has no `extends`."
unset_missing: no earlier file gives `{key}` here, so it cannot be unset. {advice}
not_there: "`{key}` has no “{id}” here. {advice}"
list_replaced: "“{id}” cannot be found: not every item of `{key}` has an id, so this list replaces the earlier one whole. Give each item an id, in both files."
removed_and_changed: an item that is removed takes no `{key}`.
before_and_after: give `before` or `after`, not both.
accumulates: "an empty list leaves the earlier files’ `{key}` in force. To drop them, write `unset: [{key}]`."
only_proposals: this is a proposal, which a build of its folder skips, and there is no other description. Name the file itself.
