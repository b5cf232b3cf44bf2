title: Maintenance instruction
full_title: "{name}. Maintenance instruction"
revision: Revision {revision}
illustrative: "Illustrative example: the data are invented. Do not use it to maintain real equipment."
logo: Logo of the organisation
approve: APPROVED
developed: Prepared by
checked: Checked by
norm_control: Standards check
post_and_name: (post and name)
signature_and_date: (signature, date)
contents: Contents
edition_uk: Українська
edition_en: English
edition_uk-en: Укр + Eng
summary: Summary
question: Question
decision: Decision
summary_safety: Read the safety precautions (Section {section}) before starting work.
summary_warnings: Appendix {appendix} lists {count} {count:remark|remarks} on the inputs and results.
notice_decision: "**Decision.** {text}"
notice_unmet: "**REQUIREMENT NOT MET.** {text}"
notice_warning: "⚠\_**WARNING!** {text}"
notice_caution: "**CAUTION!** {text}"
notice_note: "**Note.** {text}"
table: Table {number} – {caption}
table_continued: Table {number}, continued
figure: Figure {number} – {caption}
item: "{marker}\_{text};"
last_item: "{marker}\_{text}."
legend_first: where {symbol} – {meaning}{stop}
legend_next: "{symbol} – {meaning}{stop}"
appendix: APPENDIX {letter}
appendix_entry: Appendix {letter}. {title}
appendix_letters: ABCDEFGHJKLMNPQRSTUVWXYZ
inputs: Inputs
sensitivity: Sensitivity to errors in the inputs
basis: Assumptions and source
assumptions: "The calculation assumes that:"
source: "Source: {text}"
departures: "Departures from the source:"
references: References
change_record: Change record
inputs_apart: "Some calculations have their own list of elements. Figures of one name, such as the mean time between failures, may therefore differ between sections."
volume_instruction: Volume 1. Maintenance work
volume_calculations: Volume 2. Calculations
volume_short_instruction: Volume 1
volume_short_calculations: Volume 2
appendices_elsewhere: The appendices are in Volume 2, “Calculations”
abbreviations: Abbreviations
abbreviation: Abbreviation
stands_for: Stands for
abbreviation_list: |
  CBM = condition-based maintenance
  DM = diffusion monotonic (life distribution)
  DN = diffusion non-monotonic (life distribution, the inverse Gaussian)
  DSTU = national standard of Ukraine
  ESKD = Unified System for Design Documentation
  MTBF = mean time between failures
  MTTR = mean time to restore
  UAH = Ukrainian hryvnia
in_brackets: values in brackets
coincides: "{label} (coincides with {other})"
doubt: "**{title}.** {text}"
coincides_nearly: "{label} (nearly coincides with {other})"
thick_line: "the thick line"
line: "“{name}”"
serial_short: "Serial No."
