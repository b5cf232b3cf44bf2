pango: "No PDF was made: WeasyPrint needs the system’s Pango library. Install it with: {command}"
pango_windows: "No PDF was made: WeasyPrint needs the Pango library. Install MSYS2, run \"{command}\" in its UCRT64 shell, and set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin"
missing_glyphs: the document’s fonts lack {characters}; they may print as empty boxes. Replace them in the text
left_out: "something could not be put into the PDF: {cause}"
step_disagrees: "calculation step {step}: the substituted numbers do not give the printed result. This is a bug in reportgen; please report it with the description"
template_failed: "the template fails: {cause}"
not_utf8: save this file as UTF-8
overrides_nothing: no template has this name, so the file is not used. The nearest name is {nearest}
address_refused: "\"{address}\" is left out: a style sheet can name only files in the templates folder, with url()"
not_a_catalogue: "expected lines of the form \"name: text\"; put quotes around a text that holds a colon or starts with a brace"
unknown_message: there is no such message. The nearest name is {nearest}
unknown_argument: "this message has no argument \"{argument}\". The original reads: {shipped}"
too_large: "the document’s tables have {cells} {cells:cell|cells}, and the limit for a PDF is {limit}. No PDF is made; the other formats are still written. Split the description, or leave pdf out of --format"
picture_grows: the elements of the picture “{name}” refer to one another in a circle or repeat too many times to be drawn, so it is left out; save it as PNG
