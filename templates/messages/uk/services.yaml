needs_interval: "для виду ТО потрібна періодичність; потрібно вказати `every: 6 міс`, `every_operating: 250 год` або обидва поля"
task_needs_service: "не вказано, коли виконувати цю роботу; потрібно вказати `service` або власну періодичність: `every` чи `every_operating`"
diff_interval: Періодичність ТО «{id}»
diff_checks: Перевірки під час ТО «{id}»
