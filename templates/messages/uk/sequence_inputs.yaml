settings: "Задано такі умови розрахунку:"
method: порядок – «{method}»
weights: "ваги, відмінні від 1: {weights}"
criterion: "критерій достатності: {wanted}"
time_limit: "ліміт часу: {limit}"
main_intro: У таблиці {table} підсистеми наведено за переліком в описі виробу.
observed: Інтенсивності, отримані за зафіксованими відмовами, обчислено в таблиці {table}.
main_caption: Підсистеми
factors_intro: Інші їхні показники наведено в таблиці {table}.
factors_caption: Відновлення, значущість і засоби вимірювань підсистем
id_title: Код
name_title: Назва
mtbf_title: Наробіток між відмовами $T_i$, год
rate_title: "Інтенсивність відмов $z_i$, 10$^{−6}$\_год$^{−1}$"
elements_title: Елементів $L_i$
check_time_title: Тривалість перевірки $t_i$, хв
repair_time_title: Тривалість відновлення $t_{r,i}$, хв
importance_title: Значущість $V_i$
error_title: Імовірність помилки $q_i$
cost_title: Вартість приладів $c_i$, {money}
metrology_title: Метрологічна надійність $P_{z,i}$
instruments_intro: Якщо вартість приладів або метрологічну надійність для підсистеми не задано безпосередньо, їх обчислено за таблицею {table}.
instruments_caption: Показники засобів вимірювальної техніки
price_title: Вартість $c_j$, {money}
reliability_title: Метрологічна надійність $P_j$
users_title: Підсистеми
