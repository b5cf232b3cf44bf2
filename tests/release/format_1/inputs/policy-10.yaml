# The worked example of Protsenko: ten equal elements, three of them serviced.
format: 1
equipment:
  id: policy-10
  name:
    uk: Об’єкт з 10 однакових елементів
    en: Object of 10 equal elements
policy:
  horizon: 20 year
  interval: 3000 h
  iterations: 10000
  elements:
    - id: serviced
      name: {uk: Елементи з ТО, en: Serviced elements}
      count: 3
      life: {distribution: dn, mean: 10000 h, cv: 1}
      level: 0.5
      part_cost: 1
      replacement_cost: 1
      service_cost: 1
    - id: other
      name: {uk: Елементи без ТО, en: Other elements}
      count: 7
      life: {distribution: dn, mean: 10000 h, cv: 1}
      part_cost: 1
      replacement_cost: 1
