name_1: January
name_2: February
name_3: March
name_4: April
name_5: May
name_6: June
name_7: July
name_8: August
name_9: September
name_10: October
name_11: November
name_12: December
in_1: in January
in_2: in February
in_3: in March
in_4: in April
in_5: in May
in_6: in June
in_7: in July
in_8: in August
in_9: in September
in_10: in October
in_11: in November
in_12: in December
