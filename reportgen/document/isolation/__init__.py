"""The chapter on fault isolation and repair, its inputs and its appendix."""
