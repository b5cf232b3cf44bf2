spelling: en-GB
reference_damaged: this file is damaged, has a password or is not a Word document, so its styles cannot be read. Open it in Word or LibreOffice and save it as .docx without a password
reference_too_large: this file unpacks to more than {limit} MB. Only its styles are used, so delete its text and pictures
picture_left_out: the picture “{name}” could not be drawn, so the Word file lacks it; save it as PNG
