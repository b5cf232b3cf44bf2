title: Maintenance instructions
own_name: English
count: "{count} equipment {count:type|types}"
equipment: Equipment
revision: Revision
state: Remarks
revision_number: revision {revision}
unmet_count: "{count} unmet {count:requirement|requirements}"
warning_count: "{count} {count:warning|warnings}"
no_remarks: none
unmet: Requirement not met
edition_uk: Ukrainian
edition_en: English
edition_uk_en: Both languages
instruction: Instruction
card: Service checklist
form: Form for a phone
calculations: Calculations
results: All results
outdated: outdated
changes: Change notice
