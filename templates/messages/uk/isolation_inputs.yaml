faults_caption: Несправності та їхні ваги
checks_caption: Перевірки та несправності, які вони виявляють
number_column: №
weight_column: Вага $w_i$
rate_column: Інтенсивність відмов $w_i$, год$^{−1}$
output_time_column: Час перевірки виходу, хв
detects_column: Виявляє несправності
detects_count_column: Кількість несправностей, які виявляє
detects_left_out: Переліки несправностей задовгі для друку. Їх наведено у файлі опису виробу.
own_time_column: Тривалість власної перевірки, хв
symptoms_caption: Ознаки відмов і їхні причини
causes_column: Несправності
in_signal_order: Блоки наведено в порядку проходження сигналу.
arrows: Стрілки показують порядок проходження сигналу.
