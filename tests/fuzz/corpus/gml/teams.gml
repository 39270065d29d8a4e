graph [ directed 1
 node [ id 1 label "a&#233;&amp;" team "x" graphics [ x 1 ] ]
 node [ id 2 label "b" team 2 ]
 edge [ source 1 target 2 weight 0.5 ]
]
