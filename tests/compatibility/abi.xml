<abi-corpus version='2.1' soname='libfairseed.so.1'>
  <elf-function-symbols>
    <elf-symbol name='fairseed_compare' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_context_cancel' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_context_create' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_context_destroy' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_context_message' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_context_set_progress' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_draw' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_evaluate' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_free' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_from_json' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_frontier' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_destroy' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_from_arrays' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_from_message' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_generate' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_inspect' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_load' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_to_message' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_network_to_tables' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_open' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_read_values' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_report' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_solution_draw' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_solution_figure' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_solve' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_solve_lottery' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_to_json' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='fairseed_version' version='FAIRSEED_1.0' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' language='LANG_C_plus_plus_14'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__uint32_t' type-id='f0981eeb' id='62f1140c'/>
    <typedef-decl name='__uint64_t' type-id='f0981eec' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='fairseed_context' type-id='6fd7e272' id='767606cf'/>
    <typedef-decl name='fairseed_network' type-id='33ef4713' id='ecffcf42'/>
    <typedef-decl name='fairseed_progress' type-id='90568e29' id='3085bac7'/>
    <typedef-decl name='fairseed_status' type-id='3ff5601b' id='b37dfd76'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='size_t' type-id='f0981eec' id='b59d7dce'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eeb'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eec'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <pointer-type-def type-id='26a90f95' size-in-bits='64' id='9b23c9ad'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='767606cf' const='yes' id='45be70df'/>
    <pointer-type-def type-id='45be70df' size-in-bits='64' id='bfcbd1af'/>
    <qualified-type-def type-id='ecffcf42' const='yes' id='a2d475d2'/>
    <pointer-type-def type-id='a2d475d2' size-in-bits='64' id='4c75b568'/>
    <qualified-type-def type-id='8f92235e' const='yes' id='b9930aae'/>
    <pointer-type-def type-id='b9930aae' size-in-bits='64' id='a6798dcc'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='767606cf' size-in-bits='64' id='260c0f10'/>
    <pointer-type-def type-id='ecffcf42' size-in-bits='64' id='2b175503'/>
    <pointer-type-def type-id='2b175503' size-in-bits='64' id='febb0f8b'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <pointer-type-def type-id='85ceea05' size-in-bits='64' id='90568e29'/>
    <pointer-type-def type-id='8f92235e' size-in-bits='64' id='90421557'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='ae3e8ca6' size-in-bits='64' id='d8774064'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='fairseed_context' is-struct='yes' visibility='default' is-declaration-only='yes' id='6fd7e272'/>
    <class-decl name='fairseed_network' is-struct='yes' visibility='default' is-declaration-only='yes' id='33ef4713'/>
    <function-decl name='fairseed_version' mangled-name='fairseed_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_version@@FAIRSEED_1.0'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fairseed_free' mangled-name='fairseed_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_free@@FAIRSEED_1.0'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fairseed_context_create' mangled-name='fairseed_context_create' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_context_create@@FAIRSEED_1.0'>
      <return type-id='260c0f10'/>
    </function-decl>
    <function-decl name='fairseed_context_destroy' mangled-name='fairseed_context_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_context_destroy@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fairseed_context_set_progress' mangled-name='fairseed_context_set_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_context_set_progress@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='3085bac7'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fairseed_context_cancel' mangled-name='fairseed_context_cancel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_context_cancel@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fairseed_context_message' mangled-name='fairseed_context_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_context_message@@FAIRSEED_1.0'>
      <parameter type-id='bfcbd1af'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='fairseed_network_from_arrays' mangled-name='fairseed_network_from_arrays' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_from_arrays@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='a6798dcc'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='febb0f8b'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_network_from_message' mangled-name='fairseed_network_from_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_from_message@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='febb0f8b'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_network_load' mangled-name='fairseed_network_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_load@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='febb0f8b'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_network_generate' mangled-name='fairseed_network_generate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_generate@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='febb0f8b'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_network_destroy' mangled-name='fairseed_network_destroy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_destroy@@FAIRSEED_1.0'>
      <parameter type-id='2b175503'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='fairseed_network_inspect' mangled-name='fairseed_network_inspect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_inspect@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_network_to_message' mangled-name='fairseed_network_to_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_to_message@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_network_to_tables' mangled-name='fairseed_network_to_tables' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_network_to_tables@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_solve' mangled-name='fairseed_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_solve@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_evaluate' mangled-name='fairseed_evaluate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_evaluate@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_compare' mangled-name='fairseed_compare' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_compare@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_frontier' mangled-name='fairseed_frontier' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_frontier@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_draw' mangled-name='fairseed_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_draw@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_report' mangled-name='fairseed_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_report@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_read_values' mangled-name='fairseed_read_values' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_read_values@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_open' mangled-name='fairseed_open' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_open@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_to_json' mangled-name='fairseed_to_json' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_to_json@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9b23c9ad'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_from_json' mangled-name='fairseed_from_json' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_from_json@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_solve_lottery' mangled-name='fairseed_solve_lottery' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_solve_lottery@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='4c75b568'/>
      <parameter type-id='8f92235e'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='d8774064'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_solution_figure' mangled-name='fairseed_solution_figure' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_solution_figure@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-decl name='fairseed_solution_draw' mangled-name='fairseed_solution_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='fairseed_solution_draw@@FAIRSEED_1.0'>
      <parameter type-id='260c0f10'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='90421557'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='b37dfd76'/>
    </function-decl>
    <function-type size-in-bits='64' id='85ceea05'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='3ff5601b'/>
    </function-type>
  </abi-instr>
</abi-corpus>
