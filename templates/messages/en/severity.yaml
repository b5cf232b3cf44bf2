error: error
warning: warning
unmet: requirement not met
note: note
