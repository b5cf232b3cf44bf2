"""The search for the cheapest plan that meets the requirements. It proposes changes, and makes none.

Every figure comes from the forecast: `options` tabulates it for each choice, `selection` picks one of each, and
`search` has the winner calculated afresh like any description.
"""

# What may be varied. Without a list, all but the intervals.
CHOICES = ("checks", "replacements", "levels", "stock", "intervals")
USUAL_CHOICES = CHOICES[:-1]
