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
