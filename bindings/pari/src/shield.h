/* The only way from the plugin to the bridge and the library. The build fails if another file calls either. */
#ifndef SHIELD_H
#define SHIELD_H

#include "plugin.h"

/* Runs the call inside montes_pari_shield. Its answer is then on PARI's stack. */
montes_status run_shielded(bridge_call *call);

#endif
