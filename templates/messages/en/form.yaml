asset: Asset (serial number)
visit: Service
reading: Reading
reading_again: Reading after the remedy
done: Done
skipped: Skipped
worn: Past the wear threshold
replaced: Replaced, or restored to as new
not_due: Not due
put_right: Put right; the step now passes
do_now: Do it now
not_now: Not this time
not_a_number: Type a number, such as 12.5 or 1250, with no unit and no comma between thousands.
note: Faults found, what was done, parts used
steps_failed: 'Failed and not put right; report it. Steps:'
steps_worn: 'Worn and not put right. Steps:'
steps_skipped: 'Skipped steps:'
steps_open: 'Steps still to fill in:'
save: Save for the log (CSV)
discard: Discard this draft
discard_question: Discard everything typed on this checklist?
saved: The checklist has gone to this device’s downloads. Send the file to whoever keeps the log.
drafts: Other unsaved checklists
files: 'Saved files: tap to download again'
kept: Drafts are kept in this browser as you type. A private window forgets them when it closes.
no_storage: This browser cannot keep a draft. What you type will be lost if the page closes, so save before you leave it.
no_script: The form cannot work here, because scripts are off. Open this file in a web browser, and not in a preview.
outdated: The steps or limits have changed since this draft was started. Check every entry before you save it.
pass: Pass
fail: Fail
