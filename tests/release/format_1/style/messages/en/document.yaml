title: Servicing schedule
revision: Issue {revision}
