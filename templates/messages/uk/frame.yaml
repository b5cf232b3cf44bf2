change: Зм.
sheet_short: Арк.
number: № докум.
signature: Підп.
date: Дата
developed: Розроб.
checked: Перев.
norm_control: Н.контр.
approved: Затв.
letter: Літ.
sheet: Аркуш
sheets: Аркушів
original_number: Інв. № ориг.
signed_and_dated: Підп. і дата
replaces_number: Зам. інв. №
duplicate_number: Інв. № дубл.
