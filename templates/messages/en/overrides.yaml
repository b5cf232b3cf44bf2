file_removed: reportgen no longer has this template or style sheet, so the file is not used
messages_removed: "not applied, since reportgen no longer prints them: {keys}"
message_changed: "{key} is not applied, since its arguments have changed. Write it again from the original, which now reads: {shipped}"
template_outgrown: "your template {template} does not work with this version of reportgen, so the shipped one is used. Make your changes again in a fresh copy of it. The cause: {cause}"
