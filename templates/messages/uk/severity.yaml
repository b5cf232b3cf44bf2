error: помилка
warning: попередження
unmet: вимогу не виконано
