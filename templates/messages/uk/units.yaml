min: хв
h: год
days: "{n:доба|доби|діб|доби}"
months: "{n:місяць|місяці|місяців|місяця}"
years: "{n:рік|роки|років|року}"
per_h: год$^{−1}$
person_h: люд.-год
checks: "{n:перевірка|перевірки|перевірок|перевірки}"
pieces: шт.
conventional: "у.\_о."
hryvnia: грн
money_per_h: "{money}/год"
date_pattern: dd.MM.y
calendar_h: "год календарного часу"
