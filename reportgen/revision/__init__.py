"""What changed between two results.json: the one comparison behind `diff`, the change notice and the marks.

`inputs` finds what was edited, `work` what else the plan orders otherwise, and `figures` which results moved.
`baseline` judges a description against its last issued revision.
"""
