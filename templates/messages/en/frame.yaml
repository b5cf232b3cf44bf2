change: Rev.
sheet_short: Sheet
number: Doc. No.
signature: Sign.
date: Date
developed: Prepared
checked: Checked
norm_control: Std. check
approved: Approved
letter: Stage
sheet: Sheet
sheets: Sheets
original_number: Orig. inv. No.
signed_and_dated: Sign. and date
replaces_number: Repl. inv. No.
duplicate_number: Dupl. inv. No.
