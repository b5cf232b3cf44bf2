title: Provenance
made_by: This document was made by reportgen {version} from a description of format {format}. The PDF carries as attachments the description and results.json, which holds every input, intermediate value and result.
files: Input files and their checksums
file: File
warnings: "Remarks on the inputs and results:"
more_warnings: the other {count} are in results.json
styled_after: The pages are styled after DSTU 3008:2015 and ESKD; they have not been checked against those standards.
revision: Revision
change: Change
folder: "{folder}/ ({count} {count:file|files}, joined in the order of names)"
