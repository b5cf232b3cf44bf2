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
