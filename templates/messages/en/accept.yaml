idle: no warning has the code {code}, so this acceptance does nothing. Correct the code, or delete it.
other_item: "no warning with the code {code} is about “{id}”. Give an id that it is about ({ids}), or leave `id` out."
with_reason: "{text} (accepted: {reason})"
title: Accepted warnings
warning: Warning
reason: Reason for accepting
reason_is: "Accepted: {reason}"
